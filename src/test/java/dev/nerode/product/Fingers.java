package dev.nerode.product;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import dev.nerode.format.model.Point;
import java.util.List;
import java.util.function.DoubleFunction;

/** Real touch events, sent through the DevTools protocol, since Playwright itself can only tap. */
final class Fingers {
    private static final int STEPS = 6;

    private final CDPSession session;

    Fingers(Page page) {
        session = page.context().newCDPSession(page);
    }

    void drag(Point from, Point to) {
        gesture(t -> List.of(from.plus(to.minus(from).times(t))));
    }

    /** Two fingers, each first {@code from} and then {@code to} pixels from the centre. */
    void pinch(Point centre, double from, double to) {
        gesture(t -> {
            Point half = new Point(from + (to - from) * t, 0);
            return List.of(centre.minus(half), centre.plus(half));
        });
    }

    /** {@code places} gives the fingers' places as time goes from 0 to 1. */
    private void gesture(DoubleFunction<List<Point>> places) {
        for (int step = 0; step <= STEPS; step++) {
            send(step == 0 ? "touchStart" : "touchMove", places.apply((double) step / STEPS));
        }
        send("touchEnd", List.of());
    }

    private void send(String type, List<Point> places) {
        JsonArray points = new JsonArray();
        for (Point place : places) {
            JsonObject point = new JsonObject();
            point.addProperty("id", points.size());
            point.addProperty("x", place.x());
            point.addProperty("y", place.y());
            points.add(point);
        }
        JsonObject event = new JsonObject();
        event.addProperty("type", type);
        event.add("touchPoints", points);
        session.send("Input.dispatchTouchEvent", event);
    }
}
