<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="jar" class="Main$Item"><constructor-arg value="jar"/></bean>
  <bean id="shelf" class="Main$Shelf">
    <constructor-arg>
      <set>
        <value>box</value>
        <ref bean="jar"/>
        <idref bean="jar"/>
        <bean class="Main$Item"><constructor-arg value="tin"/></bean>
        <null/>
        <list><value>a</value></list>
        <ref bean="jar"/>
      </set>
    </constructor-arg>
    <constructor-arg>
      <map>
        <entry key="box" value="top"/>
        <entry key-ref="jar" value="middle"/>
      </map>
    </constructor-arg>
  </bean>
</beans>
