package dev.nerode.product;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Ports for servers whose address must be known before they start, or must outlast a restart. Nothing holds such a port
 * meanwhile, so it lies below the ephemeral range, from which the system serves every socket that names no port.
 */
final class Ports {
    private static final int FIRST = 20_000;

    /** The ephemeral range begins at 32768 on Linux, and at 49152 on macOS and Windows. */
    private static final int COUNT = 32_768 - FIRST;

    /** Starts from the process id, so that two test runs on one machine are unlikely to meet. */
    private static final AtomicLong NEXT =
            new AtomicLong(ProcessHandle.current().pid() * 101);

    private Ports() {}

    /** A free port of the loopback address. None is given twice until all have been tried. */
    static int next() throws IOException {
        for (int tried = 0; tried < COUNT; tried++) {
            int port = FIRST + (int) (NEXT.getAndIncrement() % COUNT);
            if (isFree(port)) {
                return port;
            }
        }
        throw new BindException("None of the " + COUNT + " ports from " + FIRST + " is free.");
    }

    private static boolean isFree(int port) throws IOException {
        try (ServerSocket probe = new ServerSocket(port, 0, InetAddress.getLoopbackAddress())) {
            return probe.isBound();
        } catch (BindException taken) {
            return false;
        }
    }
}
