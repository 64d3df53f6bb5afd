<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <!-- Choose "prod" under Profiles, above. -->
  <import resource="storage.xml"/>

  <alias name="store" alias="repository"/>

  <bean id="orders" class="shop.Orders">
    <property name="store" ref="repository"/>
  </bean>

</beans>
