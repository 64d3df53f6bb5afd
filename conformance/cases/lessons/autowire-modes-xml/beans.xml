<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="milk" class="Milk"/>
  <bean id="oatMilk" class="OatMilk" primary="true"/>

  <bean id="plain" class="Cafe"/>
  <bean id="named" class="Cafe" autowire="byName"/>
  <bean id="typed" class="Cafe" autowire="byType"/>
  <bean id="kiosk" class="Kiosk" autowire="constructor"/>
</beans>
