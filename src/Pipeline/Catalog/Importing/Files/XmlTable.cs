using System.Net;
using System.Text;
using System.Xml;
using GiftChat.Pipeline.Catalog.Importing.Values;

namespace GiftChat.Pipeline.Catalog.Importing.Files;

/// <summary>RSS, Atom, or any XML with one element for each product.</summary>
internal static class XmlTable
{
    public static Table Read(TextFile file) => Items(file).ToTable($"XML, {file.Encoding.Name}");

    private static IEnumerable<Item> Items(TextFile file)
    {
        using var bytes = file.Open();
        var text = file.Decode(bytes);
        while (text.Peek() is ' ' or '\t' or '\r' or '\n')
        {
            text.Read();
        }

        // This reader hands entities over unexpanded. So nothing external is ever fetched, and a feed's &nbsp; is no error.
        using var xml = new XmlTextReader(text) { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
        if (xml.MoveToContent() == XmlNodeType.Element && xml.LocalName.Equals("html", StringComparison.OrdinalIgnoreCase))
        {
            throw new ClearException("This is a web page, not a catalogue.");
        }

        for (var number = 1; Next(xml);)
        {
            if (xml.NodeType == XmlNodeType.Element && Words.ItemElements.Contains(Words.Key(xml.LocalName)))
            {
                var item = new Item(number++, []);
                ReadElement(xml, item, "");
                bytes.EndRow();
                yield return item;
            }
        }
    }

    /// <summary>Adds what is inside the element to the item, and returns all of its text.</summary>
    private static string ReadElement(XmlReader xml, Item item, string prefix)
    {
        var isEmpty = xml.IsEmptyElement;
        var link = xml.GetAttribute("rel") is null or "alternate" ? xml.GetAttribute("href") : null;
        while (xml.MoveToNextAttribute())
        {
            item.Add(prefix + xml.LocalName, xml.Value);
        }

        var text = new StringBuilder();
        while (!isEmpty && Next(xml) && xml.NodeType != XmlNodeType.EndElement)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                var name = prefix == "" ? ColumnName(xml) : prefix + xml.LocalName;
                var value = ReadElement(xml, item, name + ".");
                item.Add(name, value);
                text.Append(prefix == "" ? "" : $" {value} ");
            }
            else if (prefix != "" && xml.NodeType is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction))
            {
                text.Append(xml.NodeType == XmlNodeType.EntityReference ? Entity(xml.Name, item) : xml.Value);
            }
        }

        return text.ToString().Trim() is { Length: > 0 } own ? own : link ?? "";
    }

    /// <summary>Atom has an id and a link of its own beside Google's, and its author is whoever wrote the entry.</summary>
    private static string ColumnName(XmlReader xml) =>
        xml.Prefix != "" && xml.NamespaceURI.Contains("base.google.com", StringComparison.Ordinal) ? "g:" + xml.LocalName
        : xml is { LocalName: "author", NamespaceURI: "http://www.w3.org/2005/Atom" } ? "entry author"
        : xml.LocalName;

    private static string Entity(string name, Item item) => WebUtility.HtmlDecode($"&{name};") is { Length: <= 2 } letter
        ? letter
        : throw new ClearException($"Item {item.Number} uses the entity &{name};. Entities that a file declares itself are not read.");

    private static bool Next(XmlReader xml) => xml.Read()
        && (xml.Depth <= ImportLimits.Nesting ? true : throw new ClearException($"The XML is nested over the limit of {ImportLimits.Nesting} levels."));
}
