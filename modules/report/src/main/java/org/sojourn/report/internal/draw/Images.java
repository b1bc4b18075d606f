package org.sojourn.report.internal.draw;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws into PNG files, with no display. */
public final class Images {
    public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    /** What to tell users when {@link #canDraw()} is false. */
    public static final String NO_FONTS = "This Java has no fonts to draw with. Install fontconfig and a font.";

    private Images() {}

    /** Returns whether text can be drawn: slim server installations of Java lack the libraries or the fonts. */
    public static boolean canDraw() {
        try {
            return Pen.measuring(FONT).width("0") > 0;
        } catch (LinkageError | InternalError | RuntimeException noFonts) {
            return false;
        }
    }

    /** Returns a pen whose text keeps its spacing at any zoom. */
    public static Pen pen(Graphics2D graphics, Theme theme) {
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        return new Pen(graphics, theme, FONT);
    }

    public static String dataUri(byte[] png) {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
    }

    /** Draws on white paper, with {@code density} pixels to each unit of width and height. */
    public static byte[] png(Drawing drawing, int width, int height, double density) {
        return png(drawing, Theme.PAPER, width, height, density);
    }

    public static byte[] png(Drawing drawing, Theme theme, int width, int height, double density) {
        BufferedImage image =
                new BufferedImage((int) (width * density), (int) (height * density), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(theme.paper());
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(density, density);
        drawing.draw(pen(graphics, theme), width, height);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", output);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return bytes.toByteArray();
    }
}
