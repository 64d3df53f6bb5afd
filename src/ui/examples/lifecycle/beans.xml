<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="server" class="shop.Server"
        depends-on="schema"
        init-method="open"
        destroy-method="shut">
    <property name="pool" ref="pool"/>
    <property name="first" ref="worker"/>
    <property name="second" ref="worker"/>
  </bean>

  <bean id="schema" class="shop.Schema"
        init-method="migrate"/>

  <bean id="pool" class="shop.Pool"
        factory-method="create"
        destroy-method="drain"/>

  <!-- A new one for each request. -->
  <bean id="worker" class="shop.Worker"
        scope="prototype"/>

  <!-- Never needed, so never made. -->
  <bean id="report" lazy-init="true"
        factory-bean="schema"
        factory-method="describe"/>

</beans>
