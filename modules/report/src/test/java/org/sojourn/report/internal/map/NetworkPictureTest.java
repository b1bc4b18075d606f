package org.sojourn.report.internal.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.sojourn.model.Demand;
import org.sojourn.model.Progress;
import org.sojourn.report.internal.Lines;
import org.sojourn.report.internal.look.Mark;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.result.Analysis;

class NetworkPictureTest {
    private static BufferedImage picture(Analysis analysis, double[][] positions) throws IOException {
        byte[] png = NetworkPicture.png(Outcome.analysis("line", analysis), positions, Progress.NONE);
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    /** Counts the pixels of a colour in a band across the picture, given as shares of its width and height. */
    private static long count(BufferedImage image, Color color, double left, double right, double top, double bottom) {
        int x = (int) (left * image.getWidth());
        int y = (int) (top * image.getHeight());
        int width = (int) (right * image.getWidth()) - x;
        int[] pixels = image.getRGB(x, y, width, (int) (bottom * image.getHeight()) - y, null, 0, width);
        return Arrays.stream(pixels).filter(pixel -> pixel == color.getRGB()).count();
    }

    @Test
    void anOverloadedDirectionColoursTheHalfThatItLeavesFromAndIsInTheLegend() throws IOException {
        double[][] inARow = {{0, 0}, {2, 0}, {3, 0}, {4, 0}};
        BufferedImage image = picture(Lines.analyzed(Demand.packets("a", "b", 1500)), inARow);
        Color overloaded = Mark.OVERLOADED.color(Color.WHITE);
        assertThat(count(image, overloaded, 0.05, 0.26, 0.3, 0.7)).isGreaterThan(1000);
        assertThat(count(image, overloaded, 0.29, 1, 0.3, 0.7)).isZero();
        assertThat(count(image, overloaded, 0, 0.3, 0.85, 1)).isPositive();
    }

    @Test
    void nodesWithNoUsablePositionsAreLaidOut() throws IOException {
        Analysis analysis = Lines.analyzed(Demand.packets("a", "b", 1500));
        for (double[][] positions : new double[][][] {null, new double[4][2]}) {
            assertThat(count(picture(analysis, positions), Mark.OVERLOADED.color(Color.WHITE), 0, 1, 0.1, 0.85))
                    .isGreaterThan(500);
        }
    }
}
