<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="algebra" class="com.school.Course">
    <property name="title" value="Algebra"/>
    <property name="mark"><list><value>71</value><value>88</value></list></property>
  </bean>
</beans>
