package org.powerdom.shell.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Registers Gogo's control flow, job control and text commands in their usual scope. */
@Component(service = BuiltIns.class, immediate = true)
public final class BuiltIns {
  private final BundleContext context;
  private final TextCommands text;
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

  /** Registers the commands, and the converter that lets a number stand for a bundle. */
  @Activate
  public BuiltIns(BundleContext context, @Reference CommandProcessor processor) {
    this.context = context;
    text = new TextCommands(processor);
    registrations.add(context.registerService(Converter.class, new Converters(context), null));
    register(new Procedural(), "each if not throw try until while break continue");
    register(new Builtin(), "format new set tac type jobs fg bg");
    register(text, "cat cd date echo grep head pwd sleep sort tail wc");
  }

  /** Adds the commands that work only once the session has a terminal. */
  void addTerminalCommands() {
    register(new Builtin(), "history");
    register(text, "clear ls");
  }

  @Deactivate
  void deactivate() {
    registrations.forEach(ServiceRegistration::unregister);
  }

  private void register(Object commands, String names) {
    Map<String, Object> properties =
        Map.of(
            CommandProcessor.COMMAND_SCOPE,
            "gogo",
            CommandProcessor.COMMAND_FUNCTION,
            names.split(" "));
    registrations.add(
        context.registerService(Object.class, commands, FrameworkUtil.asDictionary(properties)));
  }
}
