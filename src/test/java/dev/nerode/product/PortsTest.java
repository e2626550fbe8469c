package dev.nerode.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortsTest {
    @Test
    void aPortGoesNeitherToTheNextCallerNorToASocketThatNamesNone() throws IOException {
        List<Integer> given = new ArrayList<>();
        List<Integer> ephemeral = new ArrayList<>();
        for (int i = 0; i < 1000; i++) {
            given.add(Ports.next());
            try (ServerSocket other = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
                ephemeral.add(other.getLocalPort());
            }
        }
        assertThat(given).doesNotHaveDuplicates().doesNotContainAnyElementsOf(ephemeral);
    }
}
