package org.sojourn.plugin.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.gephi.project.api.Workspace;
import org.gephi.project.spi.WorkspacePersistenceProvider;
import org.gephi.project.spi.WorkspaceXMLPersistenceProvider;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;

/**
 * Saves a workspace's inputs in the project, as {@code <inputs version="1">text</inputs>}. Every version of the format
 * keeps that envelope, so that what one version cannot read it can still save again, beside its own.
 */
@ServiceProvider(service = WorkspacePersistenceProvider.class)
public final class InputsPersistence implements WorkspaceXMLPersistenceProvider {
    private static final String ELEMENT = "inputs";
    private static final String VERSION = "version";

    @Override
    public String getIdentifier() {
        return "sojourn";
    }

    @Override
    public void writeXML(XMLStreamWriter writer, Workspace workspace) {
        WorkspaceState state = WorkspaceState.of(workspace);
        List<SavedInputs> all = new ArrayList<>(state.unread());
        if (!state.inputs().equals(Inputs.NONE)) {
            all.add(SavedInputs.of(state.inputs()));
        }
        try {
            for (SavedInputs saved : all) {
                writer.writeStartElement(ELEMENT);
                writer.writeAttribute(VERSION, saved.version);
                writer.writeCharacters(saved.text);
                writer.writeEndElement();
            }
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Sojourn's settings could not be saved", e);
        }
    }

    @Override
    public void readXML(XMLStreamReader reader, Workspace workspace) {
        WorkspaceState state = WorkspaceState.of(workspace);
        List<SavedInputs> unread = new ArrayList<>();
        try {
            while (reader.hasNext()
                    && !(reader.isEndElement() && reader.getLocalName().equals(getIdentifier()))) {
                if (reader.next() == XMLStreamReader.START_ELEMENT
                        && reader.getLocalName().equals(ELEMENT)) {
                    String version = String.valueOf(reader.getAttributeValue(null, VERSION));
                    SavedInputs saved = new SavedInputs(version, reader.getElementText());
                    if (!restore(saved, state)) {
                        unread.add(saved);
                    }
                }
            }
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Sojourn's settings could not be read", e);
        }
        state.keepUnread(unread);
        warn(unread, state);
    }

    /** Damaged settings are worth a warning only until the user has chosen others. */
    private static void warn(List<SavedInputs> unread, WorkspaceState state) {
        Texts texts = Texts.of(InputsPersistence.class);
        Optional<String> newer = unread.stream()
                .map(saved -> saved.version)
                .filter(version -> !version.equals(SavedInputs.CURRENT_VERSION))
                .findFirst();
        if (newer.isPresent()) {
            Messages.warning(texts.get("saved.newer", state.name(), newer.get()));
        } else if (!unread.isEmpty() && state.inputs().equals(Inputs.NONE)) {
            Messages.warning(texts.get("saved.damaged", state.name()));
        }
    }

    private static boolean restore(SavedInputs saved, WorkspaceState state) {
        if (!saved.version.equals(SavedInputs.CURRENT_VERSION)) {
            return false;
        }
        try {
            state.setInputs(saved.read());
            return true;
        } catch (RuntimeException e) {
            Logger.getLogger(InputsPersistence.class.getName()).log(Level.FINE, "Damaged settings", e);
            return false;
        }
    }
}
