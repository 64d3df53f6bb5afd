package com.hotel;

import java.util.List;

public class InMemoryRoomRepository implements RoomRepository {

    @Override public List<Room> findAll() {
        return List.of(new Room(1, false), new Room(2, true));
    }
}
