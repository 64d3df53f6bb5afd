<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <!-- Neither can be constructed first.
       To mend it, give orders its payments
       through a property instead. -->
  <bean id="orders" class="shop.Orders">
    <constructor-arg ref="payments"/>
  </bean>

  <bean id="payments" class="shop.Payments">
    <constructor-arg ref="clock"/>
    <constructor-arg ref="orders"/>
  </bean>

  <bean id="clock" class="shop.Clock"/>

</beans>
