<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:task="http://www.springframework.org/schema/task"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="
    http://www.springframework.org/schema/beans
    https://www.springframework.org/schema/beans/spring-beans.xsd
    http://www.springframework.org/schema/task
    https://www.springframework.org/schema/task/spring-task.xsd">

  <task:annotation-driven/>

  <bean id="mailer" class="Mailer">
    <property name="signup" ref="signup"/>
  </bean>

  <bean id="signup" class="Signup">
    <property name="mailer" ref="mailer"/>
  </bean>
</beans>
