<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="tea" class="Tea"/>
  <bean id="cocoa" class="Cocoa"/>
  <bean id="sugar" class="Sugar">
    <property name="sample" ref="cocoa"/>
  </bean>
</beans>
