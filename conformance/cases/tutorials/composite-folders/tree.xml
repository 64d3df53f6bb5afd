<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:c="http://www.springframework.org/schema/c"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd" default-lazy-init="true">

  <bean id="root" class="com.tree.Folder" init-method="open" depends-on="trash">
    <property name="children">
      <list>
        <bean class="com.tree.Document" c:_0="todo.txt" c:_1="120"/>
        <ref bean="photos"/>
      </list>
    </property>
  </bean>
  <bean id="photos" class="com.tree.Folder" init-method="open">
    <property name="children"><list><bean class="com.tree.Document" c:_0="sea.png" c:_1="4096"/></list></property>
  </bean>
  <bean id="trash" class="com.tree.Folder" init-method="open"/>
</beans>
