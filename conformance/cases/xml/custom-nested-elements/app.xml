<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:context="http://www.springframework.org/schema/context" xmlns:util="http://www.springframework.org/schema/util"
       xmlns:p="http://www.springframework.org/schema/p" xmlns:my="http://my.example/schema"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
           http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd
           http://my.example/schema http://my.example/schema/my.xsd">
    <my:menu id="main" label="Main">
        <my:note>Today <![CDATA[& tomorrow]]></my:note>
        <my:menu label="File" weight="5"><my:menu label="Open"/></my:menu>
        <my:menu label="Help"/>
    </my:menu>
</beans>
