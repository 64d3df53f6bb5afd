<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

  <!-- Open the Merged tab to see where
       each value comes from. -->
  <bean id="mailer" class="shop.Mailer"
        abstract="true" init-method="connect">
    <property name="retries" value="3"/>
    <property name="clock" ref="clock"/>
    <property name="copyTo">
      <list><value>archive</value></list>
    </property>
  </bean>

  <bean id="salesMailer" parent="mailer">
    <property name="copyTo">
      <list merge="true">
        <value>sales</value>
      </list>
    </property>
  </bean>

  <bean id="alertMailer" class="shop.Urgent"
        parent="salesMailer">
    <property name="retries" value="10"/>
  </bean>

  <bean id="clock" class="shop.Clock"/>

</beans>
