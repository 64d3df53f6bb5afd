<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="barn" class="Barn"/>

  <bean id="hen" class="Hen">
    <property name="egg" ref="egg"/>
  </bean>

  <bean id="egg" class="Egg" init-method="check">
    <property name="hen" ref="hen"/>
  </bean>
</beans>
