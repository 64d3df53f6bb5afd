<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:my="http://my.example/schema"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://my.example/schema http://my.example/schema/my.xsd">
    <my:job id="a" cron="x"><my:step> </my:step></my:job>
</beans>
