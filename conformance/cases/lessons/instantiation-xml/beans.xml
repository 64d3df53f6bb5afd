<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="barista" class="Barista"/>

  <bean id="water" class="Barista" factory-method="water"/>

  <bean id="coffee" factory-bean="barista"
        factory-method="coffee">
    <property name="water" ref="water"/>
  </bean>
</beans>
