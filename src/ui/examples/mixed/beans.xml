<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:context="http://www.springframework.org/schema/context"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
    http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd">

  <context:property-placeholder
    location="classpath:app.properties"/>

  <!-- Finds Orders, in Shop.java. -->
  <context:component-scan base-package="shop"/>

  <bean id="mailer" class="shop.Mailer"
    init-method="connect">
    <property name="host" value="${mail.host}"/>
  </bean>

</beans>
