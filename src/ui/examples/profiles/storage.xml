<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <beans profile="!prod">
    <bean id="store" class="shop.MemoryStore"/>
  </beans>

  <beans profile="prod">
    <bean id="store" class="shop.SqlStore">
      <constructor-arg ref="database"/>
    </bean>
    <bean id="database" class="shop.Database"/>
  </beans>

</beans>
