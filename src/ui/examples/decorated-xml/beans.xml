<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <!-- Both classes are in shop.ts. -->
  <bean id="orders" class="Orders" init-method="open">
    <constructor-arg ref="mailer"/>
  </bean>

  <bean id="mailer" class="Mailer">
    <property name="host" value="mail.example.org"/>
    <property name="port" value="587"/>
  </bean>
</beans>
