<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:aop="http://www.springframework.org/schema/aop"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    http://www.springframework.org/schema/beans/spring-beans.xsd
    http://www.springframework.org/schema/aop
    http://www.springframework.org/schema/aop/spring-aop.xsd">

  <bean id="audit" class="Audit"/>

  <bean id="orders" class="Orders">
    <property name="payments" ref="payments"/>
    <property name="shipping" ref="shipping"/>
  </bean>
  <bean id="payments" class="Payments">
    <property name="orders" ref="orders"/>
  </bean>
  <bean id="shipping" class="Shipping">
    <property name="orders" ref="orders"/>
  </bean>

  <aop:config>
    <aop:aspect ref="audit">
      <aop:before method="log" pointcut="execution(* work())"/>
    </aop:aspect>
  </aop:config>
</beans>
