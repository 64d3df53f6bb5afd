package com.hotel;

import java.util.List;

public interface RoomRepository { List<Room> findAll(); }
