package com.bus;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Service;

@Service
public class Mediator {
    private final Map<Class<?>, Handler<?>> byType = new HashMap<>();

    @Autowired public void register(List<Handler<?>> handlers) {
        handlers.forEach(h -> byType.put(ResolvableType.forClass(h.getClass()).as(Handler.class).resolveGeneric(0), h));
    }
    @SuppressWarnings("unchecked")

    public <Q> String ask(Q query) {
        Handler<Q> h = (Handler<Q>) byType.get(query.getClass());
        return h == null ? "no handler" : h.handle(query);
    }
}
