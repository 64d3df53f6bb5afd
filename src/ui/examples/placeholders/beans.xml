<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:context="http://www.springframework.org/schema/context"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd">

  <!-- Open the Definitions tab and watch
       phase 5 fill these in. -->
  <context:property-placeholder
      location="classpath:app.properties"/>

  <bean id="database" class="shop.Database">
    <property name="url" value="${db.url}"/>
    <property name="pool" value="${db.pool:8}"/>
  </bean>

  <bean id="orders" class="shop.Orders">
    <constructor-arg ref="database"/>
    <property name="unit" value="${currency}"/>
  </bean>

</beans>
