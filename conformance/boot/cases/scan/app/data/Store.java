package app.data;

import org.springframework.stereotype.Repository;

@Repository public class Store {}
