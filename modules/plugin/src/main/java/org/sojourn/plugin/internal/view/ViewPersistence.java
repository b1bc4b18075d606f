package org.sojourn.plugin.internal.view;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.gephi.project.api.Workspace;
import org.gephi.project.spi.WorkspacePersistenceProvider;
import org.gephi.project.spi.WorkspaceXMLPersistenceProvider;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** Saves a workspace's look, its baseline, and the appearance that the look replaced. */
@ServiceProvider(service = WorkspacePersistenceProvider.class)
public final class ViewPersistence implements WorkspaceXMLPersistenceProvider {
    private static final String FORMAT = "1";

    private static Gson gson() {
        return new GsonBuilder().serializeSpecialFloatingPointValues().create();
    }

    @Override
    public String getIdentifier() {
        return "sojournview";
    }

    @Override
    public void writeXML(XMLStreamWriter writer, Workspace workspace) {
        Viewer viewer = workspace.getLookup().lookup(Viewer.class);
        if (viewer == null) {
            return;
        }
        SavedView saved = viewer.saved();
        try {
            writer.writeStartElement("view");
            writer.writeAttribute("format", FORMAT);
            synchronized (saved.appearance) {
                writer.writeCharacters(gson().toJson(saved));
            }
            writer.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Sojourn's look and baseline could not be saved.", e);
        }
    }

    /** A later format is passed over: the graph keeps its colours, and only Restore and the baseline are lost. */
    @Override
    public void readXML(XMLStreamReader reader, Workspace workspace) {
        try {
            while (reader.hasNext()
                    && !(reader.isEndElement() && reader.getLocalName().equals(getIdentifier()))) {
                if (reader.isStartElement() && FORMAT.equals(reader.getAttributeValue(null, "format"))) {
                    SavedView saved = gson().fromJson(reader.getElementText(), SavedView.class);
                    Viewer.of(WorkspaceState.of(workspace)).load(saved);
                }
                reader.next();
            }
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Sojourn's look and baseline could not be read.", e);
        }
    }
}
