<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:cache="http://www.springframework.org/schema/cache"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/cache http://www.springframework.org/schema/cache/spring-cache.xsd
           http://www.springframework.org/schema/aop http://www.springframework.org/schema/aop/spring-aop.xsd">
    <cache:annotation-driven/>
    <bean id="users" class="Main$Users"/>
    <bean id="cacheManager" class="org.springframework.cache.support.SimpleCacheManager">
        <property name="caches">
            <set>
                <bean class="org.springframework.cache.concurrent.ConcurrentMapCacheFactoryBean"><property name="name" value="users"/></bean>
            </set>
        </property>
    </bean>
    <cache:advice id="advice">
        <cache:caching cache="users">
            <cache:cacheable method="mail" key="'m' + #id"/>
            <cache:cache-evict method="reset" all-entries="true"/>
        </cache:caching>
    </cache:advice>
    <aop:config>
        <aop:advisor advice-ref="advice" pointcut="execution(* mail(..)) or execution(* reset())"/>
    </aop:config>
</beans>
