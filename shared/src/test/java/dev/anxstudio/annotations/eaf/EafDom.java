package dev.anxstudio.annotations.eaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** An EAF file as the JDK's parser sees it, to judge our output without our reader. */
final class EafDom {
    private final byte[] bytes;
    private final Element root;
    private final Map<String, String> slots = new HashMap<>();

    EafDom(byte[] bytes) throws Exception {
        this.bytes = bytes;
        root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes))
                .getDocumentElement();
        all(root, "TIME_SLOT")
                .forEach(slot -> slots.put(slot.getAttribute("TIME_SLOT_ID"), slot.getAttribute("TIME_VALUE")));
    }

    /**
     * A sorted line for each thing in the file. Left out are: the version, which becomes 3.0; lastUsedAnnotationId, which
     * {@link #checkRules} checks; the names and order of slots, each being known by its time and its users; and the order
     * of annotations and definitions. Vocabularies from before 2.8 are compared without the ids and language they gain.
     */
    List<String> facts(boolean oldVocabularies) {
        List<String> facts = new ArrayList<>(List.of("by " + root.getAttribute("AUTHOR") + root.getAttribute("DATE")));
        Map<String, List<String>> users = new HashMap<>();
        int number = 0;
        for (Element element : children(root)) {
            String name = element.getTagName();
            if (name.equals("TIER")) {
                facts.add(number++ + tag(element));
                for (Element annotation : annotations(element)) {
                    facts.add(element.getAttribute("TIER_ID") + tag(annotation) + value(annotation));
                    for (String side : List.of("TIME_SLOT_REF1", "TIME_SLOT_REF2")) {
                        users.computeIfAbsent(annotation.getAttribute(side), slot -> new ArrayList<>())
                                .add(annotation.getAttribute("ANNOTATION_ID") + side);
                    }
                }
            } else if (oldVocabularies && name.equals("CONTROLLED_VOCABULARY")) {
                String id = element.getAttribute("CV_ID");
                facts.add(id
                        + element.getAttribute("DESCRIPTION")
                        + String.join(
                                "",
                                all(element, "DESCRIPTION").stream()
                                        .map(Node::getTextContent)
                                        .toList()));
                List<Element> entries = all(element, "CV_ENTRY");
                entries.addAll(all(element, "CVE_VALUE"));
                facts.add(id
                        + entries.stream()
                                .map(entry -> entry.getTextContent() + "|" + entry.getAttribute("DESCRIPTION"))
                                .toList());
            } else if (!name.equals("TIME_ORDER") && !(oldVocabularies && name.equals("LANGUAGE"))) {
                facts.add(whole(element));
            }
        }
        slots.forEach((id, time) -> facts.add("slot " + time
                + users.getOrDefault(id, List.of()).stream().sorted().toList()));
        facts.sort(null);
        return facts;
    }

    List<String> values() {
        return all(root, "ANNOTATION_VALUE").stream().map(Node::getTextContent).toList();
    }

    /** Checks the schema, where the corpus has it, and the rules that ELAN adds to it. */
    void checkRules() throws Exception {
        String corpus = System.getenv("ANX_CORPUS");
        if (corpus != null) {
            SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                    .newSchema(Path.of(corpus, "eaf", "EAFv3.0.xsd").toFile())
                    .newValidator()
                    .validate(new StreamSource(new ByteArrayInputStream(bytes)));
        }
        Map<String, Element> types = byId(all(root, "LINGUISTIC_TYPE"), "LINGUISTIC_TYPE_ID");
        Map<String, Element> tiers = byId(all(root, "TIER"), "TIER_ID");
        Map<String, Element> vocabularies = byId(all(root, "CONTROLLED_VOCABULARY"), "CV_ID");
        long last = all(root, "PROPERTY").stream()
                .filter(EafDom::isLastId)
                .mapToLong(one -> Long.parseLong(one.getTextContent()))
                .sum();
        for (Element tier : tiers.values()) {
            Element type = types.get(tier.getAttribute("LINGUISTIC_TYPE_REF"));
            String constraint = type.getAttribute("CONSTRAINTS");
            Element parent = tiers.get(tier.getAttribute("PARENT_REF"));
            assertThat(parent == null).isEqualTo(constraint.isEmpty());
            Element vocabulary = vocabularies.get(type.getAttribute("CONTROLLED_VOCABULARY_REF"));
            for (Element annotation : annotations(tier)) {
                assertThat(annotation.hasAttribute("ANNOTATION_REF")).isEqualTo(constraint.startsWith("Symbolic"));
                assertThat(Long.parseLong(
                                annotation.getAttribute("ANNOTATION_ID").substring(1)))
                        .isLessThanOrEqualTo(last);
                if (annotation.hasAttribute("CVE_REF") && !vocabulary.hasAttribute("EXT_REF")) {
                    Element entry =
                            byId(all(vocabulary, "CV_ENTRY_ML"), "CVE_ID").get(annotation.getAttribute("CVE_REF"));
                    assertThat(children(entry)).extracting(Node::getTextContent).contains(value(annotation));
                }
            }
            if (constraint.startsWith("Symbolic")) {
                checkReferences(tier, parent, constraint.endsWith("Association"));
            } else if (constraint.equals("Time_Subdivision")) {
                checkTiling(tier, parent);
            }
        }
    }

    private static void checkReferences(Element tier, Element parentTier, boolean single) {
        Set<String> parents = byId(annotations(parentTier), "ANNOTATION_ID").keySet();
        Map<String, String> latest = new HashMap<>();
        for (Element annotation : annotations(tier)) {
            String parent = annotation.getAttribute("ANNOTATION_REF");
            assertThat(parents.contains(parent)).isTrue();
            String previous = Objects.toString(latest.put(parent, annotation.getAttribute("ANNOTATION_ID")), "");
            assertThat(annotation.getAttribute("PREVIOUS_ANNOTATION")).isEqualTo(previous);
            assertThat(single && !previous.isEmpty()).isFalse();
        }
    }

    private static void checkTiling(Element tier, Element parentTier) {
        Map<String, Element> byStart = byId(annotations(tier), "TIME_SLOT_REF1");
        for (Element parent : annotations(parentTier)) {
            String slot = parent.getAttribute("TIME_SLOT_REF1");
            boolean divided = byStart.containsKey(slot);
            while (divided && !slot.equals(parent.getAttribute("TIME_SLOT_REF2"))) {
                assertThat(byStart.containsKey(slot))
                        .as("a part starts at %s", slot)
                        .isTrue();
                slot = byStart.remove(slot).getAttribute("TIME_SLOT_REF2");
            }
        }
        assertThat(byStart).isEmpty();
    }

    private static String whole(Element element) {
        List<Element> children = children(element);
        String text = children.isEmpty() && !element.getTagName().equals("HEADER") ? element.getTextContent() : "";
        children.removeIf(EafDom::isLastId);
        return tag(element) + text + children.stream().map(EafDom::whole).toList();
    }

    private static boolean isLastId(Element element) {
        return element.getAttribute("NAME").equals("lastUsedAnnotationId");
    }

    private static String tag(Element element) {
        Map<String, String> attributes = new TreeMap<>();
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Node attribute = element.getAttributes().item(i);
            attributes.put(attribute.getNodeName(), attribute.getNodeValue());
        }
        attributes.keySet().removeIf(name -> name.startsWith("TIME_SLOT_REF"));
        return element.getTagName() + attributes;
    }

    private static String value(Element annotation) {
        return children(annotation).get(0).getTextContent();
    }

    private static Map<String, Element> byId(List<Element> elements, String attribute) {
        Map<String, Element> byId = new HashMap<>();
        elements.forEach(element -> assertThat(byId.put(element.getAttribute(attribute), element) == null)
                .as("%s is unique", attribute)
                .isTrue());
        return byId;
    }

    private static List<Element> annotations(Element tier) {
        return children(tier).stream().map(wrapper -> children(wrapper).get(0)).toList();
    }

    private static List<Element> all(Element within, String name) {
        NodeList nodes = within.getElementsByTagName(name);
        List<Element> elements = new ArrayList<>();
        for (int i = 0, count = nodes.getLength(); i < count; i++) {
            elements.add((Element) nodes.item(i));
        }
        return elements;
    }

    private static List<Element> children(Element parent) {
        List<Element> elements = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                elements.add(element);
            }
        }
        return elements;
    }
}
