<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:task="http://www.springframework.org/schema/task"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/task http://www.springframework.org/schema/task/spring-task.xsd">
    <task:annotation-driven executor="executor" scheduler="scheduler"/>
    <task:executor id="executor" pool-size="2-4" queue-capacity="10" rejection-policy="CALLER_RUNS"/>
    <task:scheduler id="scheduler" pool-size="1"/>
    <bean id="worker" class="Main$Worker"/>
    <task:scheduled-tasks scheduler="scheduler">
        <task:scheduled ref="worker" method="poll" fixed-delay="60000" initial-delay="1000"/>
        <task:scheduled ref="worker" method="poll" cron="0 0 3 29 2 ?"/>
    </task:scheduled-tasks>
</beans>
