<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="cafe" class="Cafe"/>
  <bean id="bell" class="Bell"/>
  <bean id="inspector" class="Inspector"/>
  <bean id="planner" class="Planner"/>
</beans>
