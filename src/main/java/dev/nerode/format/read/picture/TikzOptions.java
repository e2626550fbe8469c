package dev.nerode.format.read.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the options of a TikZ scope, path, edge or node mean for an automaton. Later ones override earlier ones. */
final class TikzOptions {
    private static final String SIDE = "(?: (?:above|below|left|right|by arrow|by diamond|by double))?";
    private static final Pattern INITIAL = Pattern.compile("initial" + SIDE);
    private static final Pattern ACCEPTING = Pattern.compile("accepting" + SIDE);
    private static final Pattern LOOP = Pattern.compile("loop(?: (?:above|below|left|right))?");
    private static final Pattern ALONG = Pattern.compile("pos|midway|(?:very near|near|at) (?:start|end)");
    private static final String TIP = "(?i:stealth'?|latex'?|to|(?:open )?(?:triangle|angle)(?: \\d\\d)?|straight barb"
            + "|classical tikz rightarrow|computer modern rightarrow|implies)";
    private static final Pattern TIPS = Pattern.compile(end("<") + "-" + end(">"));
    private static final Pattern COLOUR =
            Pattern.compile("(?i)(?:dark|light)?(?:red|green|blue|cyan|magenta|yellow|black"
                    + "|gr[ae]y|white|brown|lime|olive|orange|pink|purple|teal|violet)|\\w++!\\d++[\\w!]*+");

    /** The keys that change only how things look or where they stand. */
    private static final Set<String> LOOKS = Set.of((">,shorten >,shorten <,auto,swap,',sloped,bend left,bend right"
                    + ",bend angle,in,out,looseness,in looseness,out looseness,distance,min distance,max distance"
                    + ",relative,controls,thin,very thin,ultra thin,semithick,thick,very thick,ultra thick,line width"
                    + ",line join,line cap,solid,dashed,dotted,densely dashed,densely dotted,loosely dashed"
                    + ",loosely dotted,dash pattern,rounded corners,sharp corners,color,text,font,node font,align"
                    + ",text width,text height,text depth,text centered,anchor,inner sep,inner xsep,inner ysep"
                    + ",outer sep,minimum size,minimum width,minimum height,circle,ellipse,rectangle,rounded rectangle"
                    + ",diamond,shape,initial text,initial where,initial distance,accepting text,accepting where"
                    + ",accepting distance,transform shape,baseline,rotate,xscale,yscale,x,y,fill opacity,text opacity"
                    + ",shade,top color,bottom color,left color,right color,ball color,drop shadow"
                    + ",circular drop shadow,decorate,decoration,remember picture,overlay,framed,label distance"
                    + ",show background rectangle,allow upside down,centered,fit,on background layer")
            .split(",", -1));

    final TikzPlacement placement;

    /** The texts that were given as options, which are labels on an edge and remarks on a node. */
    final List<String> labels = new ArrayList<>();

    boolean tipAtStart;
    boolean tipAtEnd;
    boolean transparent;
    boolean drawn;
    boolean filled;
    boolean state;
    boolean initial;
    boolean accepting;
    boolean doubled;
    boolean loop;

    /** Whether a node stands somewhere along the line before it, as a label does. */
    boolean along;

    boolean coordinate;
    String name = "";

    TikzOptions() {
        this(new TikzPlacement());
    }

    private TikzOptions(TikzPlacement placement) {
        this.placement = placement;
    }

    /** A group that holds the tip at one end of a line, if there is one. A bar is no tip. */
    private static String end(String sign) {
        return "(?:\\{?+(?:(" + sign + "{1,3}+|" + TIP + ")(?:\\[[^\\[\\]]*+])?|\\|)?}?+)";
    }

    /** The options that a scope or a path hands on to what is in it. */
    TikzOptions inherited() {
        TikzOptions inner = new TikzOptions(placement.inherited());
        inner.tipAtStart = tipAtStart;
        inner.tipAtEnd = tipAtEnd;
        inner.transparent = transparent;
        return inner;
    }

    /** False if the option is not known. */
    boolean set(String key, String value) {
        switch (key) {
            case "state" -> {
                state = true;
                drawn = true;
            }
            case "draw" -> drawn = !value.equals("none");
            case "fill" -> filled = !value.equals("none") && !value.equals("white");
            case "opacity", "draw opacity" -> transparent = value.matches("0*+\\.?0*+");
            case "transparent" -> transparent = true;
            case "double", "double distance" -> doubled = !value.equals("none");
            case "coordinate" -> coordinate = true;
            case "name" -> name = value;
            case "edge label", "edge label'" -> labels.add(value);
            case "label", "pin" -> labels.add(value.replaceFirst("^(?:\\[[^]]*+])?(?:[-\\w ]*+:)?", ""));
            default -> {
                return LOOKS.contains(key) || placement.set(key, value) || setByPattern(key, value);
            }
        }
        return true;
    }

    private boolean setByPattern(String key, String value) {
        Matcher tips = TIPS.matcher(key);
        if (tips.matches()) {
            tipAtStart = tips.group(1) != null;
            tipAtEnd = tips.group(2) != null;
        } else if (INITIAL.matcher(key).matches()) {
            initial = true;
        } else if (ACCEPTING.matcher(key).matches()) {
            accepting = true;
        } else if (LOOP.matcher(key).matches()) {
            loop = true;
        } else if (ALONG.matcher(key).matches()) {
            along = true;
            return true;
        } else if (!COLOUR.matcher(key).matches()) {
            return false;
        }
        return value.isEmpty();
    }
}
