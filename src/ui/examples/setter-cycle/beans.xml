<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <!-- orders and payments need each other. -->
  <bean id="orders" class="shop.Orders">
    <property name="stock" ref="stock"/>
    <property name="payments" ref="payments"/>
  </bean>

  <bean id="payments" class="shop.Payments">
    <property name="orders" ref="orders"/>
    <property name="mailer" ref="mailer"/>
  </bean>

  <bean id="stock" class="shop.Stock"/>

  <bean id="mailer" class="shop.Mailer"/>

</beans>
