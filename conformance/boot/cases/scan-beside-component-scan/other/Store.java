package other;

import org.springframework.stereotype.Repository;

@Repository public class Store {}
