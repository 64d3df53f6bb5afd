package com.hotel;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class BookingService {
    private final RoomRepository rooms;

    @Autowired public BookingService(RoomRepository rooms) {
        this.rooms = rooms;
    }

    public Room firstFree() {
        return rooms.findAll().stream().filter(Room::free).findFirst().orElseThrow();
    }
}
