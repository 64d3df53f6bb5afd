<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="grinder" class="Grinder"/>

  <bean id="cafe" class="Cafe"/>

  <bean id="bar" class="Bar">
    <constructor-arg ref="grinder"/>
  </bean>

  <bean id="bistro" class="Bistro" autowire="constructor"/>
</beans>
