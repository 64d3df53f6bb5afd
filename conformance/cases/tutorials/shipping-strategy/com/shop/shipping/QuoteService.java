package com.shop.shipping;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Service;

@Service
public class QuoteService {
    private final Map<Speed, Tariff> tariffs = new EnumMap<>(Speed.class);

    public QuoteService(List<Tariff> all) {
        all.forEach(t -> tariffs.put(t.speed(), t));
    }

    public String quote(Speed speed, double kg) {
        return Optional.ofNullable(tariffs.get(speed)).map(t -> String.format(Locale.ROOT, "%.2f", t.price(kg))).orElse("not offered");
    }
}
