using AsyncAnalyzers.Roslyn;

namespace AsyncAnalyzers.Libraries;

internal static partial class Catalog
{
    /// <summary>.NET itself. <see cref="Known"/> has the types that the rules are about.</summary>
    public static readonly Library BaseLibrary = Add(new()
    {
        [Role.ForeignTokenHolder] = [Known.Exception, Known.TokenRegistration],
        [Role.ContextUser] = ["System.ComponentModel.INotifyPropertyChanged", "System.Windows.Input.ICommand"],
        [Role.ShutdownEvent] = ["ProcessExit", "DomainUnload", "Unloading", "UnhandledException", "ConsoleCancel"],
        [Role.AsyncOverloadHost] = [Known.Task + ".Run"],
        [Role.SignatureAttribute] =
        [
            "System.Runtime.Serialization.OnDeserializedAttribute", "System.Runtime.Serialization.OnDeserializingAttribute",
            "System.Runtime.Serialization.OnSerializedAttribute", "System.Runtime.Serialization.OnSerializingAttribute",
            "System.Runtime.CompilerServices.ModuleInitializerAttribute", "System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute",
            "System.Diagnostics.ConditionalAttribute", "System.STAThreadAttribute", "System.ServiceModel.OperationContractAttribute",
        ],
        [Role.ThreadBoundLock] =
        [
            "System.Threading.Monitor", "System.Threading.Mutex", "System.Threading.ReaderWriterLockSlim",
            "System.Threading.ReaderWriterLock", "System.Threading.Lock", "System.Threading.SpinLock",
        ],
        [Role.InMemory] =
            ["System.IO.MemoryStream", "System.IO.StringReader", "System.IO.StringWriter", "System.Buffers.ArrayBufferWriter"],
        [Role.InMemoryNamespace] = [Known.Collections],
        [Role.DataChannel] = [Known.Stream, Known.TextReader, Known.TextWriter, "System.Text.Json.Utf8JsonWriter"],
        [Role.StreamFormatNamespace] = ["System.Text", "System.Security", "System.Xml"],
        [Role.OptInAsync] = ["System.Xml.XmlReader", "System.Xml.XmlWriter"],
        [Role.InstantDisposal] = ["System.Threading.Timer", "System.Threading.ITimer", Known.TokenRegistration],
        [Role.ValueSink] =
        [
            Known.Console, "System.Diagnostics.Debug", Known.Trace, Known.TextWriter, "System.Text.StringBuilder",
            "System.Text.Json.JsonSerializer", "System.Xml.Serialization.XmlSerializer", "System.Net.Http.Json.JsonContent",
            "System.Net.Http.Json.HttpClientJsonExtensions", "System.Xml.Linq.XContainer", "System.Xml.Linq.XAttribute",
        ],
        [Role.Log] = [Known.Console, "System.Diagnostics.Debug", Known.Trace],
        [Role.TimedWhileBlocking] =
        [
            Known.Stream, Known.TextReader, Known.TextWriter, "System.Net.Sockets.Socket", "System.Net.Sockets.TcpClient",
            "System.Net.Sockets.UdpClient", "System.Net.WebRequest", "System.Net.Mail.SmtpClient", "System.IO.Ports.SerialPort",
        ],
        [Role.BlockingTimeout] = ["ReceiveTimeout", "SendTimeout", "ReadTimeout", "WriteTimeout", "ReadWriteTimeout", "Timeout"],
        [Role.ForwardsToBlocking] =
        [
            Known.Stream, Known.TextReader, Known.TextWriter, "System.Data.Common.DbConnection", "System.Data.Common.DbCommand",
            "System.Data.Common.DbDataReader", "System.Data.Common.DbTransaction",
        ],
        [Role.RemoteInterfaceNamespace] = ["System.ServiceModel"],
        [Role.Notification] = ["Changed"],
        [Role.ResponseBody] = ["System.Net.Http.HttpContent"],
        [Role.StreamedResponse] = ["ResponseHeadersRead"],
        [Role.NewerTwinHolder] =
        [
            "System.IO.File", "System.IO.Compression.ZipFile", "System.IO.Compression.ZipFileExtensions",
            "System.IO.Compression.ZipArchiveEntry",
            "System.Diagnostics.Process", "System.Xml.Linq.XDocument", "System.Xml.Linq.XElement",
            "System.Security.Cryptography.HashAlgorithm",
            "System.Data.Common.DbTransaction", "System.Data.Common.DbConnection.Close", "System.Data.Common.DbConnection.BeginTransaction",
            "System.Data.Common.DbCommand.Prepare", "System.Data.Common.DbDataReader.Close",
        ],
        [Role.BlockingProperty] = ["System.IO.StreamReader.EndOfStream"],
        [Role.ThreadScope] = ["System.Threading.AsyncFlowControl", "System.Threading.Lock.Scope"],
        [Role.Span] = ["System.Diagnostics.Activity"],
        [Role.AsyncQueryOperators] = ["System.Linq.AsyncEnumerable"],
        [Role.PartialSaving] = ["System.IO.Compression.ZipArchiveEntry.Open"],
        [Role.BriefWait] = ["System.Threading.SemaphoreSlim.WaitAsync", "System.Threading.SemaphoreSlim.Wait",
            "System.Collections.Concurrent.BlockingCollection.Add"],
        [MethodTrait.FixesReturnType] = method => method.Name.HasPrefix("ShouldSerialize"),
        [Role.NewerTokenHolder] = ["System.IO.TextReader", "System.IO.TextWriter", "System.Net.Http.HttpContent"],
        [MethodTrait.FalseTwin] = Either(Methods(Known.Threading, "Cancel"), Methods("System.IO.Pipelines", "Complete")),
    });
}
