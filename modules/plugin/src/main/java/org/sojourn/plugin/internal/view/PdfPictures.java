package org.sojourn.plugin.internal.view;

import java.awt.geom.Rectangle2D;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gephi.preview.api.PDFTarget;
import org.gephi.preview.api.PreviewProperties;

/** Draws into the PDF that Preview exports. Gephi 0.10 and 0.11 carry different PDFBoxes, so it goes by reflection. */
final class PdfPictures {
    private static final String IMAGE = "org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject";

    private PdfPictures() {}

    /** Draws a picture at a place in Preview's coordinates. Where that fails, the file is written without it. */
    static void draw(byte[] png, Rectangle2D.Float place, PreviewProperties properties) {
        Object document = properties.getValue(PDFTarget.PDF_DOCUMENT);
        Object page = properties.getValue(PDFTarget.PDF_CONTENT_BYTE);
        try {
            Class<?> type = Class.forName(IMAGE, true, document.getClass().getClassLoader());
            Object image = type.getMethod("createFromByteArray", document.getClass(), byte[].class, String.class)
                    .invoke(null, document, png, "legend");
            page.getClass()
                    .getMethod("drawImage", type, float.class, float.class, float.class, float.class)
                    .invoke(page, image, place.x, -place.y - place.height, place.width, place.height);
        } catch (ReflectiveOperationException e) {
            Logger.getLogger(PdfPictures.class.getName()).log(Level.INFO, "The legend is left out of the PDF", e);
        }
    }
}
