<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="messageSource" class="org.springframework.context.support.ReloadableResourceBundleMessageSource">
    <property name="basenames"><list><value>classpath:i18n/texts</value><value>missing</value></list></property>
    <property name="defaultEncoding" value="UTF-8"/>
    <property name="cacheSeconds" value="60"/>
    <property name="useCodeAsDefaultMessage" value="true"/>
    <property name="parentMessageSource" ref="errors"/>
    <property name="commonMessages"><props><prop key="brand">Acme</prop></props></property>
  </bean>
  <bean id="errors" class="org.springframework.context.support.ResourceBundleMessageSource">
    <property name="basename" value="i18n.errors"/>
    <property name="fallbackToSystemLocale" value="false"/>
    <property name="defaultLocale" value="en"/>
  </bean>
  <bean class="Main$Greeter"/>
</beans>
