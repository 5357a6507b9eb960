package com.example;

class CityTest extends org.invloc.tck.DistanceContract {
    @Override protected City provider() { return new City(); }
}
