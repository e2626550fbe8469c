package dev.nerode.product;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** Passes connections on to another port of this machine, until it is told to be a network that drops everything. */
final class Relay implements AutoCloseable {
    /** While this is set, connections stay open and what is sent on them is lost. */
    volatile boolean silent;

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

    private interface Work {
        void run() throws IOException;
    }

    Relay(int target) throws IOException {
        start(() -> {
            while (!listener.isClosed()) {
                Socket client = listener.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
                start(() -> copy(client, server));
                start(() -> copy(server, client));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    private void copy(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] bytes = new byte[8192];
            for (int count = 0; count >= 0; count = from.getInputStream().read(bytes)) {
                to.getOutputStream().write(bytes, 0, silent ? 0 : count);
            }
        }
    }

    private static void start(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException e) {
                // A closed socket is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
