<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="holder" class="Main$Holder">
    <property name="numbers"><list><value>3</value><value>1</value></list></property>
    <property name="sorted"><set><value>b</value><value>a</value></set></property>
    <property name="queue"><list><value>x</value></list></property>
    <property name="rates"><map><entry key="z" value="1.5"/><entry key="a" value="2"/></map></property>
    <property name="table"><map><entry key="z" value="1"/><entry key="a" value="2"/></map></property>
    <property name="settings"><props><prop key="user">me</prop><prop key="password">secret</prop><prop key="url">here</prop></props></property>
    <property name="rates[m]" value="3"/>
  </bean>
  <bean id="copy" class="java.util.ArrayList"><constructor-arg><list><value>p</value></list></constructor-arg></bean>
  <bean id="lookup" class="java.util.HashMap"><constructor-arg><map><entry key="z" value="1"/><entry key="a" value="2"/></map></constructor-arg></bean>
</beans>
