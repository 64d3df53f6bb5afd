<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:context="http://www.springframework.org/schema/context"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd
    http://www.springframework.org/schema/context
    https://www.springframework.org/schema/context/spring-context.xsd">

  <context:property-placeholder
    location="classpath:shop.properties"/>

  <bean id="shop" class="Shop">
    <property name="city" value="${shop.city}"/>
    <property name="menu" value="classpath:menu.txt"/>
  </bean>

  <bean id="texts"
    class="org.springframework.context.support.ResourceBundleMessageSource">
    <property name="basename" value="texts"/>
  </bean>
</beans>
