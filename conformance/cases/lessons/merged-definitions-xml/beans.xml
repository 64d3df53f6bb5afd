<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="drink" class="Drink" abstract="true">
    <property name="size" value="small"/>
    <property name="milk" value="no milk"/>
  </bean>

  <bean id="latte" parent="drink">
    <property name="milk" value="oat milk"/>
  </bean>
</beans>
