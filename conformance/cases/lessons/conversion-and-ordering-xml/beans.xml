<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:context="http://www.springframework.org/schema/context"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd
    http://www.springframework.org/schema/context
    https://www.springframework.org/schema/context/spring-context.xsd">

  <context:annotation-config/>

  <bean id="dry" class="Dry"/>
  <bean id="wash" class="Wash"/>

  <bean id="laundry" class="Laundry" autowire="byType">
    <property name="degrees" value="40"/>
    <property name="fabrics" value="wool,silk"/>
  </bean>
</beans>
