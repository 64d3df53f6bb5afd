package other;

import org.springframework.stereotype.Component;

@Component public class Outside {}
