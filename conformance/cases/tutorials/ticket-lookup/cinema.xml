<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="ticket" class="com.cinema.Ticket" scope="prototype" p:hall="Blue"/>
  <bean id="boxOffice" class="com.cinema.BoxOffice"><lookup-method name="newTicket" bean="ticket"/></bean>
  <alias name="boxOffice" alias="till"/>
</beans>
