<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd"
       default-lazy-init="true">

    <bean id="orders" class="shop.Orders" lazy-init="false" p:store-ref="store"/>
    <bean id="store" class="shop.Store"/>

    <beans profile="production">
        <bean id="backup" class="shop.Store"/>
    </beans>
    <beans profile="test, default" default-destroy-method="stop">
        <bean id="store" class="shop.Store"/>
        <bean id="sleeper" class="shop.Store"/>
        <beans profile="!production" default-lazy-init="false">
            <bean id="samples" class="shop.Store"/>
        </beans>
    </beans>
    <!-- XML has no profile expressions: this names three profiles, and one is enough. -->
    <beans profile="default &amp; cloud" default-lazy-init="false">
        <bean id="bucket" class="shop.Store"/>
    </beans>
</beans>
