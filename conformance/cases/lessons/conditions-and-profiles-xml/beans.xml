<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="lamp" class="Thing">
    <constructor-arg value="lamp"/>
  </bean>

  <beans profile="summer">
    <bean id="fan" class="Thing">
      <constructor-arg value="fan"/>
    </bean>
  </beans>

  <beans profile="!summer">
    <bean id="heater" class="Thing">
      <constructor-arg value="heater"/>
    </bean>
  </beans>

  <beans profile="winter,!mains">
    <bean id="candle" class="Thing">
      <constructor-arg value="candle"/>
    </bean>
  </beans>
</beans>
